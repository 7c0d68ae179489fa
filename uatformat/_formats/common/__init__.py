"""Building blocks that several families of formats share."""
