"""Rule texts and redlines: from a file as published to numbered paragraphs, before and after."""
