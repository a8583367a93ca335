# Do groups differ: how often Compare-SequenceGroup rejects at 0.05, on simulated groups. It needs no data.
param()
Add-Type -LiteralPath "$PSScriptRoot/Generators.cs"

function Get-RejectedShare([string] $Difference, [int] $SeedCount, [int[]] $By, [switch] $Weighted) {
    0..($SeedCount - 1) | ForEach-Object {
        $all = [Generators]::Groups($Difference, $_)
        $weight = $Weighted ? @{ Weight = [Generators]::Weights($all, $_) } : @{}
        [int]((Compare-SequenceGroup $all -By $By -Seed $_ -ThrottleLimit 1 @weight).PValue -le 0.05)
    } | Get-Mean
}

$halves = @(1) * 50 + @(2) * 50
$thirds = @(1) * 10 + @(2) * 30 + @(3) * 60
New-Figure 'No difference' 'Rejected' (Get-RejectedShare None 2000 $halves)
New-Figure 'No difference, unlike weights' 'Rejected' (Get-RejectedShare None 2000 $halves -Weighted)
New-Figure 'No difference, three groups' 'Rejected' (Get-RejectedShare None 2000 $thirds)
foreach ($difference in 'Transitions', 'Shares', 'Timing') {
    New-Figure $difference 'Rejected' (Get-RejectedShare $difference 1000 $halves)
}
