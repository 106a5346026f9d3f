using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using System.Text;
using HeapLang.Formats;
using static System.IO.UnixFileMode;

namespace HeapLang.Escapes;

/// <summary>
/// Code that is loaded from a folder runs with the user's rights, so nobody else may be able to write there. On Windows
/// the folder's access list is taken on trust.
/// </summary>
internal static class PrivateFolder
{
    private const UnixFileMode Owner = UserRead | UserWrite | UserExecute;

    /// <summary>Makes the folder if it is absent, and gives whether this user alone can write in it.</summary>
    public static bool TryMake(string path)
    {
        try
        {
            if (OperatingSystem.IsWindows())
            {
                return Directory.CreateDirectory(path).Exists;
            }

            DirectoryInfo given = Directory.CreateDirectory(path, Owner);
            var folder = (DirectoryInfo?)given.ResolveLinkTarget(returnFinalTarget: true) ?? given;
            return folder.UnixFileMode.HasFlag(Owner) && !OthersCanWrite(folder)
                && !CanBeSwapped(given) && !CanBeSwapped(folder) && IsOwn(folder);
        }
        catch (Exception failure) when (InputException.IsFileFailure(failure) || failure is EntryPointNotFoundException)
        {
            return false;
        }
    }

    public static bool OthersCanWrite(FileSystemInfo item) =>
        !OperatingSystem.IsWindows() && (item.UnixFileMode & (GroupWrite | OtherWrite)) != 0;

    public static FileStream CreateFile(string path)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UserRead | UserWrite;
        }

        return new FileStream(path, options);
    }

    // Whoever can write in a folder above can put another folder in this one's place, unless it is sticky, as /tmp is.
    private static bool CanBeSwapped(DirectoryInfo folder)
    {
        DirectoryInfo? above = folder.Parent;
        while (above is not null && (above.UnixFileMode & (OtherWrite | StickyBit)) != OtherWrite)
        {
            above = above.Parent;
        }

        return above is not null;
    }

    // .NET does not tell the owner. But only the owner may set the mode, and not on a disk that is read-only.
    [UnsupportedOSPlatform("windows")]
    private static bool IsOwn(DirectoryInfo folder)
    {
        File.SetUnixFileMode(folder.FullName, folder.UnixFileMode);
        return !Environment.IsPrivilegedProcess || (OperatingSystem.IsLinux() && BelongsToRoot(folder.FullName));
    }

    // Root may set any mode, and so must ask Linux. The record of statx is the same on every processor.
    private static unsafe bool BelongsToRoot(string path)
    {
        const int CurrentFolder = -100;
        const uint WantsOwner = 0x8;
        const int OwnerField = 5;
        uint* record = stackalloc uint[64];
        fixed (byte* name = Encoding.UTF8.GetBytes(path + '\0'))
        {
            return statx(CurrentFolder, name, 0, WantsOwner, record) == 0 && record[OwnerField] == 0;
        }
    }

    [DllImport("libc")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern unsafe int statx(int folder, byte* path, int flags, uint wanted, uint* record);
}
