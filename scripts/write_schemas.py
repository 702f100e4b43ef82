"""Rewrites schemas/ from the keys that the loaders accept. Run it after changing any of them."""

from decide.starter.schemas import SHIPPED_SCHEMAS, current_schemas

if __name__ == "__main__":
    SHIPPED_SCHEMAS.mkdir(exist_ok=True)
    for name, text in current_schemas().items():
        (SHIPPED_SCHEMAS / name).write_bytes(text.encode())
