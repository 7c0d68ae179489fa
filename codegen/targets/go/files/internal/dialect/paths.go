package dialect

import (
	"slices"
	"strconv"
	"strings"
)

// Texts holds a record's values as text, by dotted path. Its zero value is empty. A copy is
// independent of the original, because the entries form a list that is never changed.
type Texts struct {
	last *entry
	// The entries include replaced ones, which are dropped once their number exceeds the limit.
	count, limit int
}

type entry struct {
	path, text string
	previous   *entry
}

// Set stores a text, which replaces any earlier one with the same path.
func (t *Texts) Set(path, text string) {
	if t.count > t.limit {
		var compacted Texts
		for path, text := range t.All {
			compacted.push(path, text)
		}
		t.last, t.count, t.limit = compacted.last, compacted.count, 2*compacted.count+64
	}
	t.push(path, text)
}

func (t *Texts) push(path, text string) {
	t.last = &entry{path, text, t.last}
	t.count++
}

// All iterates over the paths and their texts, in the order in which the paths were first set.
func (t *Texts) All(yield func(path, text string) bool) {
	var entries []*entry
	for each := t.last; each != nil; each = each.previous {
		entries = append(entries, each)
	}
	var texts Map
	for _, each := range slices.Backward(entries) {
		texts.set(each.path, each.text)
	}
	for path, text := range texts.All {
		if !yield(path, text.(string)) {
			return
		}
	}
}

// Record builds the tree that the paths describe. An object whose keys are all numbers is a list.
func (t *Texts) Record() (*Map, *Error) {
	record, room := new(Map), budget(maxSteps)
	for path, text := range t.All {
		if reason := room.insert(record, path, text); reason != "" {
			return nil, &Error{path, reason}
		}
	}
	return record, room.convertLists(record)
}

// budget is the number of objects and list items that a record may still get.
type budget int

const (
	tooLarge  = "the record is too large or too deeply nested for a payload"
	ambiguous = "a path cannot have both a value and parts"
)

// insert returns the reason for a failure, or an empty string.
func (b *budget) insert(owner *Map, path, text string) string {
	if strings.Count(path, ".") >= maxDepth {
		return tooLarge
	}
	keys := strings.Split(path, ".")
	for _, key := range keys[:len(keys)-1] {
		if owner.get(key) == nil {
			if *b--; *b < 0 {
				return tooLarge
			}
			owner.set(key, new(Map))
		}
		var isMap bool
		if owner, isMap = owner.get(key).(*Map); !isMap {
			return ambiguous
		}
	}
	last := keys[len(keys)-1]
	if owner.get(last) != nil {
		return ambiguous
	}
	owner.set(last, text)
	return ""
}

// convertLists replaces each map below the owner by a list, if all its keys are numbers.
func (b *budget) convertLists(owner *Map) *Error {
	for key, value := range owner.All {
		inner, isMap := value.(*Map)
		if !isMap {
			continue
		}
		err := b.convertLists(inner)
		if err == nil && !slices.ContainsFunc(inner.keys, isName) {
			owner.values[key], err = b.listOf(inner)
		}
		if err != nil {
			return err.within(key)
		}
	}
	return nil
}

func isName(key string) bool { return key == "" || strings.Trim(key, "0123456789") != "" }

func (b *budget) listOf(numbered *Map) (*List, *Error) {
	var items []Value
	for key, value := range numbered.All {
		index, err := strconv.Atoi(key)
		if err != nil || index-len(items) >= int(*b) {
			return nil, &Error{key, "the index is too large for a payload"}
		}
		if more := index + 1 - len(items); more > 0 {
			*b -= budget(more)
			items = append(items, make([]Value, more)...)
		}
		items[index] = value
	}
	return &List{items}, nil
}
