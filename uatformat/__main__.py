from uatformat._cli.main import main

raise SystemExit(main())
