"""The keys that each kind of rule file may hold. Loaders accept files by them, and JSON Schemas are made of them."""
