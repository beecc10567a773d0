"""From what people type to typed values, and from refusals to messages in their language."""
