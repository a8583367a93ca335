# Follows a log of many millions of lines with one watcher, and gives its memory after each part. The log is rotated
# after every million lines, and only two parts are on the disk at once.
param([int] $Millions = 50)
$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../../SequenceModels.psd1"
Import-Module "$PSScriptRoot/Watcher.psm1"

Add-Type -TypeDefinition @'
using System;
using System.IO;
using System.Linq;

public static class ShopLog
{
    // Each session has a key of its own and fifty lines. They come in waves of a hundred on twenty hosts.
    public static void Write(string path, int firstWave, int waveCount, bool hasOddOnes)
    {
        string[] steps = { "cart opened", "item added", "price checked", "cart paid", "cart closed" };
        string[] hosts = Enumerable.Range(0, 20).Select(host => $" web{host} shop[").ToArray();
        using var log = new StreamWriter(path, append: true);
        for (int wave = firstWave; wave < firstWave + waveCount; wave++)
        {
            string time = new DateTime(2026, 3, 2).AddSeconds(100 * wave).ToString("s");
            for (int line = 0; line < 5000; line++)
            {
                // The last line of every tenth wave is odd. That of the last wave shows when the part has been read.
                bool isOdd = hasOddOnes && line == 4999 && (wave + 1 - firstWave) % 10 == 0;
                log.Write(time);
                log.Write(hosts[line % 20]);
                log.Write(100 * wave + line % 100);
                log.Write("]: ");
                log.Write(isOdd ? "cart wiped" : steps[line / 1000]);
                log.Write('\n');
            }
        }
    }
}
'@

$wavesPerPart = 200
$folder = [IO.Directory]::CreateTempSubdirectory('memory-').FullName
[ShopLog]::Write("$folder/normal.log", 0, 5, $false)
Import-Sequence "$folder/normal.log" -GroupBy Pid | New-SequenceBaseline |
    Export-SequenceModel -Path "$folder/normal.model"

$watcher = Start-Watcher $folder 'app.log'
try {
    Wait-Growth $watcher "$folder/watch.state" 0
    foreach ($part in 1..$Millions) {
        if ($part -gt 1) { Move-Item "$folder/app.log" "$folder/app.log.1" -Force }
        [ShopLog]::Write("$folder/app.log", ($part - 1) * $wavesPerPart, $wavesPerPart, $true)

        do {
            $size = Get-Size "$folder/alerts.txt"
            $alerts = @(Get-Content "$folder/alerts.txt" -ErrorAction Ignore)
            $isRead = "$(100 * $part * $wavesPerPart - 1)" -in $alerts
            if (-not $isRead) { Wait-Growth $watcher "$folder/alerts.txt" $size { [Threading.Thread]::Sleep(500) } }
        } until ($isRead)

        $watcher.Refresh()
        [pscustomobject]@{
            Millions   = $part
            MemoryMB   = [int]($watcher.WorkingSet64 / 1MB)
            PeakMB     = [int]($watcher.PeakWorkingSet64 / 1MB)
            StateKB    = [int]((Get-Size "$folder/watch.state") / 1KB)
            Alerts     = $alerts.Count
            CpuSeconds = [int]$watcher.TotalProcessorTime.TotalSeconds
        }
    }
}
finally {
    $watcher.Kill()
    $watcher.WaitForExit()
    Remove-Item $folder -Recurse -Force
}
