"""The reviewer's tools on the site: derivations, what-if and downloads."""
