#!/bin/sh
:; exec sh "$(dirname "$0")/open-designer.sh"
@rem An action has one entry point for all systems. A shell leaves this file at the line above, which Windows takes for
@rem a label. Windows finds no command in the first line, and goes on. The lines must end in LF alone.
@"%~dp0open-designer.cmd"
