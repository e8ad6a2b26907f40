@echo off
rem Opens the workbench on Documents\humpyard, or on a folder that is dropped on this file.
setlocal
set "folder=%~1"
if not defined folder set "folder=%USERPROFILE%\Documents\humpyard"
if not exist "%~dp0humpyard.exe" echo Unpack the whole zip file first.
"%~dp0humpyard.exe" app "%folder%\." || pause
