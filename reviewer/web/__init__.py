"""The page. The browser holds the work as it is typed; all the physics is here."""
