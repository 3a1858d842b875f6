@echo off
rem Runs Anserlin on Windows.
setlocal
set "ROOT=%~dp0.."
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java"
set "OPENBLAS_NUM_THREADS=1"

rem The user's choice of collector, heap or compiler takes the place of ours, with which it might clash.
setlocal EnableDelayedExpansion
set "CHOSEN=x !JAVA_TOOL_OPTIONS! !JDK_JAVA_OPTIONS! !_JAVA_OPTIONS! !ANSERLIN_JAVA_OPTIONS!"
set "COLLECTOR=-XX:+UseSerialGC"
set "HEAP=-XX:MaxRAMPercentage=75"
rem A run of seconds does not repay the optimising compiler. For a large array the program turns it on.
set "COMPILER=-XX:TieredStopAtLevel=1"
if not "!CHOSEN:+UseParallelGC=!"=="!CHOSEN!" set "COLLECTOR="
if not "!CHOSEN:+UseG1GC=!"=="!CHOSEN!" set "COLLECTOR="
if not "!CHOSEN:+UseZGC=!"=="!CHOSEN!" set "COLLECTOR="
if not "!CHOSEN:+UseShenandoahGC=!"=="!CHOSEN!" set "COLLECTOR="
if not "!CHOSEN:+UseEpsilonGC=!"=="!CHOSEN!" set "COLLECTOR="
if not "!CHOSEN:-Xmx=!"=="!CHOSEN!" set "HEAP="
if not "!CHOSEN:MaxRAM=!"=="!CHOSEN!" set "HEAP="
if not "!CHOSEN:MaxHeapSize=!"=="!CHOSEN!" set "HEAP="
if not "!CHOSEN:TieredStopAtLevel=!"=="!CHOSEN!" set "COMPILER="
if not "!CHOSEN:TieredCompilation=!"=="!CHOSEN!" set "COMPILER="
rem Delayed expansion ends here, or it would take exclamation marks out of paths and arguments.
endlocal & set "OURS=%COLLECTOR% %HEAP%" & set "ANSERLIN_QUICK_COMPILER=%COMPILER%"
rem The server runs for hours.
if /i "%~1"=="serve" set "ANSERLIN_QUICK_COMPILER="

"%JAVA%" "@%ROOT%\conf\java.options" %OURS% %ANSERLIN_QUICK_COMPILER% %ANSERLIN_JAVA_OPTIONS% -jar "%ROOT%\anserlin.jar" %*
set "STATUS=%ERRORLEVEL%"
if %STATUS% equ 9009 goto noJava
if %STATUS% equ 3 goto noJava
exit /b %STATUS%

:noJava
echo anserlin: Java was not found. Install Java 17 or later, and put it on the PATH or set JAVA_HOME. 1>&2
exit /b 1
