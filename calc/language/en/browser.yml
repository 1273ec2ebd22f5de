menu: Menu
search: Search
no_search: Search needs a web server, and this site was opened from a folder. Within a page, use Ctrl+F.
derivation: Derivation
derivation_in: Derivation · {annex}
not_found: Derivation not found
not_loaded: The derivation of {name} does not exist or could not be loaded.
back: Back
close: Close
meaning: Meaning
formula: Formula
filled: Filled in
unrounded: Unrounded
rounding: Rounding
input: Input
reason: Reason
assumption: Assumption
source: Source
origin: Origin
publication: Publication
missing: Not recomputable
published: Published
operands: Computed from
to_inputs: To the list of inputs
to_formula: To the formula in the text
permalink: Permanent address of this derivation
unfold: Show what {label} follows from
unfold_more: Unfold further
cite: Cite
cite_place: Cite {place}
citation: '{annex}, {place}, version {version}, {address}'
copy_table: Copy for Excel
copy_formula: Copy for Word
copied: Copied
not_copied: The browser does not allow copying.
more_columns: ← Scroll for more columns
too_large: the result is too large
no_solution: the equation has no solution
no_value: the formula has no result for these values
nothing_left: nothing is left to compute with
zero_denominator: the denominator is zero
not_a_number: Enter a number, such as 2.5.
without_unit: Enter a number without {unit}.
ambiguous: Do you mean {first} or {second}?
too_many_digits: This number has too many digits.
needed: The calculation cannot do without {label}.
undefined: '{label} cannot be computed: {cause}.'
out_of_range: '{label} comes to {value}. {allowed}'
no_result: No result can be computed with these inputs.
ignored: 'These parts of the address were not recognised and not used: {parts}.'
