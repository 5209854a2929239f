@echo off
rem Runs CCC.
setlocal
set "CCC_LIB=%~dp0..\lib"
set "CCC_JAVA=java"
if defined JAVA_HOME set "CCC_JAVA=%JAVA_HOME%\bin\java.exe"
"%CCC_JAVA%" "@%CCC_LIB%\jvm.options" %JAVA_OPTS% -cp "%CCC_LIB%\*" org.cubeandconquer.cli.Main %*
exit /b %ERRORLEVEL%
