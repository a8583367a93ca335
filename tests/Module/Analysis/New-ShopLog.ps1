<#
.SYNOPSIS
Makes a synthetic log of a web shop, with the columns Time, User and Action.
.DESCRIPTION
What a user does next depends on their last one or two actions. Two users, who arrive among the others,
do not behave so: user017 guesses passwords, and user058 pays without ever filling a cart.
#>
param([int] $UserCount = 80, [int] $Seed = 1)

# An action is listed as often as it is likely.
$next = @{
    'login'       = 'search', 'search', 'search', 'view'
    'search'      = 'view', 'view', 'view', 'search'
    'search view' = 'view', 'view', 'search', 'cart'
    'view'        = 'cart', 'cart', 'search', 'logout'
    'cart'        = 'pay', 'pay', 'search'
    'pay'         = 'logout', 'logout', 'logout', 'search'
    'logout'      = @('login')
}
$planted = @{ 17 = @('login') * 12 + 'search', 'view'; 58 = ('login', 'view', 'pay', 'pay', 'logout') * 3 }
$random = [Random]::new($Seed)

$events = foreach ($user in 1..$UserCount) {
    $actions = [Collections.Generic.List[string]]@('login', 'search')
    for ($length = $random.Next(30, 90); $actions.Count -lt $length; ) {
        $choices = $next["$($actions[-2]) $($actions[-1])"] ?? $next[$actions[-1]]
        $actions.Add($choices[$random.Next($choices.Count)])
    }
    $time = [datetime]::new(2026, 1, 5).AddMinutes($random.Next(1440))
    foreach ($action in $planted[$user] ?? $actions) {
        $time = $time.AddSeconds($random.Next(5, 300))
        [pscustomobject]@{ Time = $time.ToString('s'); User = 'user{0:000}' -f $user; Action = $action }
    }
}
$events | Sort-Object Time -Stable
