# Hosts to test remoting against: one sshd on 127.0.0.1, whose keys and configuration lie in a folder of the test's.
# Each host is a name under which that server starts PowerShell with a home folder of its own.

function Find-Sshd {
    if ($IsWindows -or -not (Get-Command ssh -CommandType Application -ErrorAction Ignore)) { return }
    (Get-Command sshd, /usr/sbin/sshd -CommandType Application -ErrorAction Ignore | Select-Object -First 1).Source
}

function Get-FreePort {
    $listener = [Net.Sockets.TcpListener]::new([ipaddress]::Loopback, 0)
    $listener.Start()
    try { $listener.LocalEndpoint.Port } finally { $listener.Dispose() }
}

function Write-ShellScript([string] $Path, [string[]] $Line) {
    Set-Content -LiteralPath $Path -Value (@('#!/bin/sh') + $Line)
    [IO.File]::SetUnixFileMode($Path, 'UserRead, UserWrite, UserExecute')
}

function Write-ServerConfiguration([string] $Folder, [int] $Port) {
    $program = "'$([Environment]::ProcessPath)'"
    # As a .NET tool, PowerShell is a library that dotnet runs.
    if ([IO.Path]::GetFileNameWithoutExtension([Environment]::ProcessPath) -eq 'dotnet') {
        $program += " '$PSHOME/pwsh.dll'"
    }
    Write-ShellScript "$Folder/subsystem" @(
        "export HOME='$Folder/'`"`$FLEET_HOST`""
        'export POWERSHELL_TELEMETRY_OPTOUT=1 POWERSHELL_UPDATECHECK=Off'
        # sshd passes on none of the settings that .NET may need in order to start.
        Get-ChildItem Env:DOTNET_* | ForEach-Object { "export $($_.Name)='$($_.Value -replace "'", "'\''")'" }
        "cd `"`$HOME`" && exec $program -sshs -NoLogo -NoProfile"
    )
    Set-Content -LiteralPath "$Folder/sshd_config" -Value @"
ListenAddress 127.0.0.1:$Port
HostKey "$Folder/host_key"
AuthorizedKeysFile "$Folder/user_key.pub"
PidFile none
AuthenticationMethods publickey
UsePAM no
StrictModes no
PermitUserRC no
DisableForwarding yes
AcceptEnv FLEET_HOST
SetEnv "HOME=$Folder"
Subsystem powershell "$Folder/subsystem"
"@
}

function Write-ClientConfiguration([string] $Folder, [int] $Port, [string[]] $Name) {
    Set-Content -LiteralPath "$Folder/known_hosts" -Value "fleet $(Get-Content -LiteralPath "$Folder/host_key.pub")"
    # Every name leads to the test's own server, so no other machine can be reached.
    Set-Content -LiteralPath "$Folder/ssh_config" -Value @"
$($Name.ForEach({ "Host $_`n    SetEnv FLEET_HOST=$_" }) -join "`n")
Host *
    HostName 127.0.0.1
    Port $Port
    HostKeyAlias fleet
    UserKnownHostsFile "$Folder/known_hosts"
    GlobalKnownHostsFile /dev/null
    StrictHostKeyChecking yes
    IdentityFile "$Folder/user_key"
    IdentitiesOnly yes
    IdentityAgent none
    BatchMode yes
"@
    # PowerShell runs the first ssh on the path, and has no parameter for a configuration file.
    $ssh = (Get-Command ssh -CommandType Application | Select-Object -First 1).Source
    $null = New-Item "$Folder/bin" -ItemType Directory
    Write-ShellScript "$Folder/bin/ssh" "exec '$ssh' -F '$Folder/ssh_config' `"`$@`""
}

# Until Stop-Fleet, New-PSSession -HostName reaches these hosts. The home folder of each is $Folder/<its name>.
function Start-Fleet([string] $Folder, [string[]] $Name) {
    $sshd = Find-Sshd
    if (-not $sshd) { throw 'There is no sshd. Install openssh-server.' }
    $null = $Name.ForEach({ New-Item "$Folder/$_" -ItemType Directory -Force })
    'host_key', 'user_key' | ForEach-Object { ssh-keygen -q -t ed25519 -N '' -C test -f "$Folder/$_" }
    $port = Get-FreePort
    Write-ServerConfiguration $Folder $port
    Write-ClientConfiguration $Folder $port $Name
    # Run by root, sshd refuses to start without this empty folder, which its service would have made.
    if ($IsLinux -and [Environment]::IsPrivilegedProcess) { $null = [IO.Directory]::CreateDirectory('/run/sshd') }

    $log = "$Folder/sshd.log"
    $server = [Diagnostics.Process]::Start($sshd, [string[]]('-D', '-f', "$Folder/sshd_config", '-E', $log))
    $deadline = [datetime]::UtcNow.AddSeconds(60)
    while (-not ((Get-Content -LiteralPath $log -ErrorAction Ignore) -like 'Server listening*')) {
        if ($server.HasExited -or [datetime]::UtcNow -gt $deadline) {
            $server.Kill()
            throw "sshd did not start. $(Get-Content -LiteralPath $log -ErrorAction Ignore)"
        }
        Start-Sleep -Milliseconds 50
    }
    $fleet = [pscustomobject]@{ Server = $server; FormerPath = $env:PATH }
    $env:PATH = "$Folder/bin:$env:PATH"
    $fleet
}

function Stop-Fleet([psobject] $Fleet) {
    $env:PATH = $Fleet.FormerPath
    $Fleet.Server.Kill($true)
    $Fleet.Server.WaitForExit()
}

Export-ModuleMember -Function Find-Sshd, Start-Fleet, Stop-Fleet
