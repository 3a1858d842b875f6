@echo off
rem Starts the designer for the project that KiCad has open, whose folder it passes as KIPRJMOD.
setlocal
rem KiCad shows no output, and may give us a pipe that it does not read.
set "LOG=%TEMP%\anserlin-%RANDOM%%RANDOM%.txt"
set "PROJECT="
rem The dot keeps a folder's last backslash from escaping the quote.
if defined KIPRJMOD set PROJECT="--kicad-project=%KIPRJMOD%\."
rem CALL expands its line twice, so a percent sign in a path is safe only in the second pass.
set "LAUNCHER=%~dp0bin\anserlin.cmd"
call "%%LAUNCHER%%" serve --idle-exit %%PROJECT%% >"%LOG%" 2>&1
if errorlevel 1 (
    start "" notepad "%LOG%"
    exit /b 1
)
del "%LOG%"
