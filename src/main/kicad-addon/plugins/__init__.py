"""Anserlin in KiCad. The jar makes all geometry; this package only fetches it."""

from .action import PlaceArray
from .wizard import ElementWizard

ElementWizard().register()
PlaceArray().register()
