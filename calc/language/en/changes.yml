was: '(was: {figure})'
new: (new)
lapsed: removed
more:
  one: and {count} more figure
  other: and {count} more figures
setting: Setting {name}
given: input
equal_to: equal to ‘{label}’
holds_for: 'for {members}: {formula}'
earlier: Earlier version
now: This version
compared_with: 'This version is compared with: {title}.'
same_inputs: The inputs have not changed.
same_text: The text has not changed.
no_text: Only the figures of that version are included, so the text has not been compared.
inputs: Changed inputs
formulas: Changed calculation
computed: Changed results
effects: '{result}: the contribution of each change'
cause: Cause
other: Method, new and removed inputs
rounding: Rounding
in_points: Contributions are in percentage points.
method: What a change does depends on the changes before it, so each contribution is a mean over orders.
  Unrounded, the contributions add up to exactly the difference.
text: Changed text
legend: New text is underlined, and removed text is struck through.
paragraph:
  added: Paragraph {number} is new.
  removed: Paragraph {number} of the earlier version is removed.
  changed: Paragraph {number} has changed.
earlier_number: Its number was {number}.
renumbered: 'These paragraphs only have another number:'
footnote: '[footnote: {text}]'
