@echo off
rem Runs the command line on Windows, building it first when the sources have changed.
setlocal
set "root=%~dp0"
set "output=%root%target\launcher"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"

rem The build keeps a copy of its sources. Listing alone, robocopy exits with 0 if nothing differs.
if not exist "%output%\pom.xml" goto build
if not exist "%output%\dependency" goto build
fc /b "%root%pom.xml" "%output%\pom.xml" >nul
if errorlevel 1 goto build
robocopy "%root%src\main" "%output%\sources" /mir /l >nul
if not errorlevel 1 goto run

:build
where /q mvn
if errorlevel 1 (
  echo frisket: Maven is needed for the first build; install it and run this again 1>&2
  exit /b 1
)
echo frisket: building... 1>&2
if exist "%output%" rmdir /s /q "%output%"
call mvn -q -B -Dquick -Plauncher -f "%root%pom.xml" package dependency:copy-dependencies -DincludeScope=runtime <nul 1>&2
if errorlevel 1 (
  echo frisket: the build failed 1>&2
  exit /b 1
)
robocopy "%root%src\main" "%output%\sources" /mir >nul
copy /y "%root%pom.xml" "%output%\pom.xml" >nul

:run
rem Java lists the folder itself. A list in a file would be read in the console's code page, which
rem spoils a user's name that has an accent.
set "libraries=%output%\dependency\*"
set "flags=-XX:+UseSerialGC -XX:-UsePerfData --enable-native-access=ALL-UNNAMED"
set "flags=%flags% -XX:+IgnoreUnrecognizedVMOptions --sun-misc-unsafe-memory-access=allow"
rem A conversion is over before the optimising compiler has paid for itself. The viewer runs longer.
if not "%~1"=="view" set "flags=%flags% -XX:TieredStopAtLevel=1 -XX:Tier3InvocationThreshold=500"
if not "%~1"=="view" set "flags=%flags% -XX:Tier3MinInvocationThreshold=200 -XX:Tier3BackEdgeThreshold=8000"
"%java%" %flags% %JAVA_OPTS% -cp "%output%\frisket.jar;%libraries%" dev.frisket.app.Main %*
exit /b %errorlevel%
