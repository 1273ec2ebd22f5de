title: Companion to ‘{title}’
download: Download the companion (PDF)
link: Companion
link_of: Companion to {title} (PDF)
of_companion: What we have to say about this annex is in <a href='{other}'>a separate companion</a>.
differs: A † marks a result that the publication gives differently in at least one place.
as_published: A figure that cannot be recomputed is given as it was published.
of_annex: This is our companion. It is no part of <a href='{other}'>the annex itself</a>.
rounded: The rounding is our assumption.
elsewhere: This list has {count} figures and is only on the website and in the workbook.
remarks: Remarks on the text
about_remarks: These remarks are ours. They follow the chapters of the annex, which refers to them by their numbers.
remark: remark {number}
our_remark: Our remark {number}
remark_on: Our remark {number}, on {subject}
