"""The calculator page. The browser holds the datasheet as it is typed; all the physics is here."""
