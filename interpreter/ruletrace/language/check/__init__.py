"""Syntax trees and a vocabulary in; the typed tree out, or diagnostics."""
