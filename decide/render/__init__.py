"""Tables, documents, workbooks and figures."""
