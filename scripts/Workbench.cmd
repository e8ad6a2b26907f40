@echo off
rem Opens the workbench on Documents\humpyard, or on a folder that is dropped on this file.
rem Explorer quotes a dropped path only if it has a space, and the shell would cut it at some signs.
rem So the program is given the shell's own line too, and finds the folder there.
setlocal DisableDelayedExpansion
set "HUMPYARD_LAUNCHER=%~nx0"
set HUMPYARD_ARGUMENTS=%*
setlocal EnableDelayedExpansion
set "HUMPYARD_SHELL_LINE=!cmdcmdline!"
set "has_own_shell="
if defined HUMPYARD_SHELL_LINE if not "!HUMPYARD_SHELL_LINE:\%~nx0=!"=="!HUMPYARD_SHELL_LINE!" set "has_own_shell=yes"
setlocal DisableDelayedExpansion
if not exist "%~dp0humpyard.exe" echo Unpack the whole zip file first.
"%~dp0humpyard.exe" app --from-launcher || pause
rem The shell would go on to run the part of the path that it has cut off.
if defined has_own_shell exit
