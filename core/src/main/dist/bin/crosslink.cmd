@echo off
rem Starts Crosslink. JAVA_HOME selects the Java, and JAVA_OPTS gives it options such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseSerialGC -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000 -XX:-UsePerfData %JAVA_OPTS% -jar "%~dp0..\lib\crosslink.jar" %*
exit /b %ERRORLEVEL%
