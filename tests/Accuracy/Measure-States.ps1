# How often New-Hmm reaches the best known fit, and how often it misses that without a warning.
param()

# The best known log-likelihoods are for 2 to 5 states.
$tasks = @(
    @{ File = 'pewee.txt'; Read = @{ Format = 'Text' }; Best = -701.15, -657.55, -395.24, -366.42 }
    @{ File = 'states/faithful.csv'; Read = @{ Column = 'eruptions', 'waiting' }
        Best = -1096.10, -1064.13, -1044.77, -1025.73
    }
    @{ File = 'states/geyser.csv'; Read = @{ Column = 'waiting', 'duration' }
        Best = -1341.93, -1183.68, -1140.34, -1119.36
    }
    @{ File = 'states/fedfunds.csv'; Read = @{ Column = 'y' }; Best = -495.80, -410.10, -370.89, -337.68 }
    @{ File = 'states/seatbelts.csv'; Read = @{ Column = 'drivers' }; Best = -1315.30, -1283.35, -1266.98, -1254.11 }
    @{ File = 'states/speed.csv'; Read = @{ Column = 'rt' }; Best = -88.73, -58.39, -36.62, -22.68 }
    @{ File = 'states/rain.csv'; Read = @{ Column = 'state' }; Best = -1041.80, -1030.93, -1024.38, -1017.00 }
    @{ File = 'states/cav.csv'; Read = @{ Column = 'state'; GroupBy = 'id' }
        Best = -1941.69, -1834.23, -1812.40, -1806.51
    }
    @{ File = 'panels/mvad.csv'; Read = @{ Format = 'Wide'; Column = 15..86 }
        Best = -50395.42, -33470.28, -23008.87, -16250.04
    }
)

$fits = foreach ($task in $tasks) {
    $reading = $task.Read
    foreach ($file in Find-Data $task.File) {
        $data = Import-Sequence -LiteralPath $file @reading
        foreach ($states in 2..5) {
            foreach ($seed in 21..23) {
                $model = New-Hmm $data -StateCount $states -Seed $seed -WarningVariable said
                [pscustomobject]@{
                    Task = "$($file.BaseName), $states states"
                    Shortfall = $task.Best[$states - 2] - $model.LogLikelihood
                    Warned = "$said" -like '*-Restarts*'
                }
            }
        }
    }
}
if (-not $fits) { return }

$misses = $fits.Where({ $_.Shortfall -gt 0.1 })
New-Figure 'all' 'Fits' $fits.Count
New-Figure 'all' 'Reach the best' (1 - $misses.Count / $fits.Count)
New-Figure 'all' 'Warn' $fits.Where({ $_.Warned }).Count
New-Figure 'all' 'Miss without a warning' $misses.Where({ -not $_.Warned }).Count
New-Figure 'all' 'Beat the best by' (-($fits.Shortfall | Measure-Object -Minimum).Minimum)
foreach ($group in $misses | Group-Object Task) {
    New-Figure $group.Name 'Misses' $group.Count
    New-Figure $group.Name 'Largest shortfall' ($group.Group.Shortfall | Measure-Object -Maximum).Maximum
}
