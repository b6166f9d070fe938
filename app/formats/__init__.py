"""Readers of users' files: our own documents, and the formats that `vnfpr import` knows."""

from app.formats.documents import read_document

__all__ = ["read_document"]
