@echo off
rem Runs Escapement from its unpacked zip.
setlocal

set "SIM_JAVA=java"
if defined JAVA_HOME set "SIM_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME (
  if not exist "%SIM_JAVA%" goto no_java
) else (
  where /q java || goto no_java
)

rem The serial collector has the cheapest writes, but JAVA_OPTS may choose another.
set "SIM_COLLECTOR=-XX:+UseSerialGC"
set JAVA_OPTS 2>nul | findstr /r "XX:+Use.*GC" >nul && set "SIM_COLLECTOR="

"%SIM_JAVA%" %SIM_COLLECTOR% "@%~dp0jvm.options" %JAVA_OPTS% -jar "%~dp0..\escapement.jar" %*
exit /b %ERRORLEVEL%

:no_java
echo sim: no Java was found. Install Java 17 or later, or point JAVA_HOME at it. 1>&2
exit /b 1
