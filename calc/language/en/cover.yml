logo: Logo
logo_of: Logo of {organisation}
reconstruction_of: Reconstruction of
organisation: Organisation
reference: Reference
date: Date
original_reference: Original reference
original_date: Original date
pdf: Download the PDF
workbook: Download the workbook (Excel)
