site_name: Bijlagen
