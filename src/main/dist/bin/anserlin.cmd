@echo off
rem Runs Anserlin on Windows.
setlocal
set "ROOT=%~dp0.."
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java"
set "OPENBLAS_NUM_THREADS=1"
set "MEMORY=-XX:+UseSerialGC -Xms384m -Xmn256m -XX:SurvivorRatio=4 -XX:MaxRAMPercentage=75 -XX:ErgoHeapSizeLimit=8g"
rem The user's options take the place of these, with which they might clash.
for %%V in (ANSERLIN_JAVA_OPTIONS JDK_JAVA_OPTIONS JAVA_TOOL_OPTIONS _JAVA_OPTIONS) do if defined %%V set "MEMORY="

"%JAVA%" "@%ROOT%\conf\java.options" %MEMORY% %ANSERLIN_JAVA_OPTIONS% -jar "%ROOT%\anserlin.jar" %*
set "STATUS=%ERRORLEVEL%"
if %STATUS% equ 9009 goto noJava
if %STATUS% equ 3 goto noJava
exit /b %STATUS%

:noJava
echo anserlin: Java was not found. Install Java 17 or later, and put it on the PATH or set JAVA_HOME. 1>&2
exit /b 1
