"""The values that every step shares. Nothing here touches a file or imports another part of decide."""
