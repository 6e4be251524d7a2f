@echo off
rem Runs iolift on Windows. See docs\install.md.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:MaxRAMPercentage=75 %IOLIFT_JAVA_OPTS% -jar "%~dp0..\lib\iolift.jar" %*
exit /b %ERRORLEVEL%
