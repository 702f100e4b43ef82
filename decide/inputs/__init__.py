"""Reading projects, Annex I workbooks and other public formats."""
