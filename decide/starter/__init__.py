"""Starting a project: templates, a workbook with drop-down lists, the example, or a country's Annex I."""
