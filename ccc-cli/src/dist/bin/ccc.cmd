@echo off
rem Runs CCC.
setlocal
set "CCC_LIB=%~dp0..\lib"
set "CCC_JAVA=java"
if defined JAVA_HOME set "CCC_JAVA=%JAVA_HOME%\bin\java.exe"

rem The JVM refuses two collectors, so ours gives way to the user's.
set CCC_GIVEN=x %JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS%
set CCC_GIVEN=%CCC_GIVEN:"=%
set "CCC_REST=%CCC_GIVEN:+UseG1GC=%"
set "CCC_REST=%CCC_REST:+UseSerialGC=%"
set "CCC_REST=%CCC_REST:+UseZGC=%"
set "CCC_REST=%CCC_REST:+UseShenandoahGC=%"
set "CCC_REST=%CCC_REST:+UseEpsilonGC=%"
set "CCC_OPTIONS="
if not "%CCC_REST%"=="%CCC_GIVEN%" set "CCC_OPTIONS=-XX:-UseParallelGC"

rem The last --memory-limit counts. An equals sign parts words here as a space does. The flag may
rem have one dash, and then its value may follow with nothing between.
set "CCC_SIZE=x"
:next
if "%~1"=="" goto size
if "%~1"=="--" goto size
set "CCC_WORD=%~1"
if "%CCC_WORD:~0,13%"=="-memory-limit" set "CCC_SIZE=x%CCC_WORD:~13%"
if "%~1"=="-memory-limit" set "CCC_SIZE=x%~2"
if "%~1"=="--memory-limit" set "CCC_SIZE=x%~2"
shift
goto next

rem The heap gets what the JVM itself leaves, as in bin/ccc. Java refuses a size that is wrong.
:size
set "CCC_SIZE=%CCC_SIZE:B=%"
set "CCC_SIZE=%CCC_SIZE:I=%"
set "CCC_NUMBER=%CCC_SIZE:~1,-1%"
set CCC_UNIT=0
if /i "%CCC_SIZE:~-1%"=="M" set CCC_UNIT=1
if /i "%CCC_SIZE:~-1%"=="G" set CCC_UNIT=1024
if /i "%CCC_SIZE:~-1%"=="T" set CCC_UNIT=1048576
if %CCC_UNIT%==0 goto run
set /a "CCC_WHOLE=CCC_NUMBER+0"
if not "%CCC_WHOLE%"=="%CCC_NUMBER%" goto run
rem A limit above 16T leaves the heap as it is: Windows could not reserve it.
set /a "CCC_MOST=16777216/CCC_UNIT"
if %CCC_WHOLE% gtr %CCC_MOST% goto run
set /a "CCC_LIMIT=CCC_WHOLE*CCC_UNIT"
set /a "CCC_HEAP=CCC_LIMIT-CCC_LIMIT/16-64"
if %CCC_LIMIT% geq 128 set "CCC_OPTIONS=%CCC_OPTIONS% -Xmx%CCC_HEAP%m"

:run
"%CCC_JAVA%" "@%CCC_LIB%\jvm.options" %CCC_OPTIONS% %JAVA_OPTS% -cp "%CCC_LIB%\*" org.cubeandconquer.cli.Main %*
exit /b %ERRORLEVEL%
