using System.Runtime.InteropServices;

namespace FastRosen.Formats.Files;

/// <summary>What Linux knows of a file and the runtime does not tell: which file it is, and of what kind.</summary>
/// <param name="Device">The file system.</param>
/// <param name="Inode">The file's number in it.</param>
/// <param name="IsStream">Whether it is a pipe, a device or a socket.</param>
internal readonly record struct FileStatus(ulong Device, ulong Inode, bool IsStream)
{
    // From linux/stat.h. Unlike that of stat, the layout of statx is the same on every processor.
    private const int CurrentFolder = -100, TypeAndInode = 0x101;
    private const int Size = 256, ModeOffset = 28, InodeOffset = 32, DeviceOffset = 136;
    private const int TypeMask = 0xF000, Folder = 0x4000, Regular = 0x8000;

    /// <returns>The status behind any links, or null if there is no such file or the system cannot tell.</returns>
    public static FileStatus? Of(string path)
    {
        byte[] status = new byte[Size];
        try
        {
            if (!OperatingSystem.IsLinux()
                || Statx(CurrentFolder, Encoding.UTF8.GetBytes(path + '\0'), 0, TypeAndInode, status) != 0)
            {
                return null;
            }
        }
        catch (Exception error) when (error is EntryPointNotFoundException or DllNotFoundException)
        {
            // A C library from before statx.
            return null;
        }
        return new FileStatus(
            BitConverter.ToUInt64(status, DeviceOffset),
            BitConverter.ToUInt64(status, InodeOffset),
            (BitConverter.ToUInt16(status, ModeOffset) & TypeMask) is not (Folder or Regular));
    }

    [DllImport("libc", EntryPoint = "statx")]
    private static extern int Statx(int folder, byte[] path, int flags, int mask, [Out] byte[] status);
}
