logo: Logo
logo_of: Logo van {organisation}
reconstruction_of: Reconstructie van
organisation: Organisatie
reference: Kenmerk
date: Datum
original_reference: Kenmerk origineel
original_date: Datum origineel
pdf: Download de PDF
workbook: Download het rekenmodel (Excel)
