@echo off
rem Runs the command line from the tools archive.
setlocal
set "GLASSWORK_JAVA=java"
if defined JAVA_HOME set "GLASSWORK_JAVA=%JAVA_HOME:"=%\bin\java"
"%GLASSWORK_JAVA%" --enable-native-access=ALL-UNNAMED %JAVA_OPTS% -jar "%~dp0glasswork-cli.jar" %*
exit /b %ERRORLEVEL%
