@echo off
rem Runs Lockmark on Windows. In a checkout it builds on first use; after a change, run "mvn package".
setlocal
set "LOCKMARK_HOME=%~dp0."
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo lockmark: java was not found; install a JDK, 17 or later 1>&2
  exit /b 3
)
set "JARS=%LOCKMARK_HOME%\lib"
if not exist "%LOCKMARK_HOME%\pom.xml" goto run
set "JARS=%LOCKMARK_HOME%\grader\cli\target\lib"
if exist "%JARS%\lockmark-cli*.jar" goto run
echo lockmark: building; this happens once 1>&2
call mvn -B -q -f "%LOCKMARK_HOME%\pom.xml" -Dmaven.test.skip -pl grader/cli -am package 1>&2
if errorlevel 1 exit /b 3
:run
for %%J in ("%JARS%\lockmark-cli*.jar") do set "JAR=%%~fJ"
rem Class archives make both JVMs start faster. They lie in the user's cache, so this folder may be read-only.
set "CACHE=%LOCALAPPDATA%\lockmark%~p0."
if defined LOCKMARK_CACHE set "CACHE=%LOCKMARK_CACHE%%~p0."
if "%LOCKMARK_CACHE%"=="off" set "CACHE="
set "SHARED="
if defined CACHE if exist "%CACHE%\cli.options" set SHARED="@%CACHE%\cli.options"
"%JAVA%" %SHARED% -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:CompileThresholdScaling=4 -XX:-UsePerfData -Xss16m -Xms48m "-Dlockmark.home=%LOCKMARK_HOME%" "-Dlockmark.cache=%CACHE%" -jar "%JAR%" %*
exit /b %ERRORLEVEL%
