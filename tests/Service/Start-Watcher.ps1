# The service that the other scripts here start and kill. It appends the id of each alert to a file.
param([string] $Folder, [string] $Path)
$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../../SequenceModels.psd1"
$baseline = Import-SequenceModel "$Folder/normal.model"
$paths = ($Path -split ',').ForEach({ "$Folder/$_" })

[IO.File]::AppendAllText("$Folder/starts.txt", "$PID`n")
Watch-Sequence $baseline -Path $paths -GroupBy Pid -IdleGap 0:30 -Wait -StatePath "$Folder/watch.state" 3>$null |
    ForEach-Object { [IO.File]::AppendAllText("$Folder/alerts.txt", "$($_.SequenceId)`n") }
