using System.Runtime.InteropServices;

namespace FastRosen.Algebra;

/// <summary>
/// The three routines of a blocked Cholesky factorisation, through the Fortran interface of a native LAPACK with 32-bit
/// integers. They are called between <see cref="TryEnter"/> and <see cref="Exit"/>.
/// </summary>
internal sealed unsafe class Lapack
{
    /// <summary>
    /// A threaded OpenBLAS has no thread count that is local to a caller. It stays on one thread for a product with
    /// m × n × k up to 2¹⁸, a triangle of up to 32 columns, and a division of up to 16 rows by that triangle.
    /// </summary>
    private const int UnsharedProduct = 1 << 18, UnsharedTriangle = 32, UnsharedRows = 16;

    /// <summary>How long to wait for a turn before looking at the deadline again.</summary>
    private const int PatienceMilliseconds = 1;

    /// <summary>
    /// A serial OpenBLAS hands out its work space without a lock, so all solvers of the process take turns. Unlike a
    /// monitor, this allocates nothing when it has to wait.
    /// </summary>
    private static SpinLock serialTurn = new(enableThreadOwnerTracking: false);

    // The trailing arguments are the lengths of the character arguments, which Fortran passes unseen.
    private readonly delegate* unmanaged[Cdecl]<
        byte*, byte*, int*, int*, int*, double*, double*, int*, double*, int*, double*, double*, int*, nint, nint, void>
        multiply;

    private readonly delegate* unmanaged[Cdecl]<
        byte*, byte*, byte*, byte*, int*, int*, double*, double*, int*, double*, int*, nint, nint, nint, nint, void>
        divide;

    private readonly delegate* unmanaged[Cdecl]<byte*, int*, double*, int*, int*, nint, void> factor;
    private readonly delegate* unmanaged[Cdecl]<int, int> setLocalThreads;
    private readonly bool isSerialOpenBlas;

    /// <exception cref="EntryPointNotFoundException">The library is not a LAPACK.</exception>
    /// <exception cref="BadImageFormatException">The library uses 64-bit integers.</exception>
    public Lapack(nint library)
    {
        multiply = (delegate* unmanaged[Cdecl]<
            byte*, byte*, int*, int*, int*, double*, double*, int*, double*, int*, double*, double*, int*, nint, nint,
            void>)Routine(library, "dgemm");
        divide = (delegate* unmanaged[Cdecl]<
            byte*, byte*, byte*, byte*, int*, int*, double*, double*, int*, double*, int*, nint, nint, nint, nint,
            void>)Routine(library, "dtrsm");
        factor = (delegate* unmanaged[Cdecl]<byte*, int*, double*, int*, int*, nint, void>)Routine(library, "dpotrf");

        if (NativeLibrary.TryGetExport(library, "MKL_Get_Version_String", out nint version))
        {
            const int Room = 256;
            byte* text = stackalloc byte[Room];
            new Span<byte>(text, Room).Clear();
            ((delegate* unmanaged[Cdecl]<byte*, int, void>)version)(text, Room - 1);
            (IsMkl, Description) = (true, $"MKL: {Marshal.PtrToStringUTF8((nint)text)!.Trim()}");
            setLocalThreads =
                (delegate* unmanaged[Cdecl]<int, int>)NativeLibrary.GetExport(library, "MKL_Set_Num_Threads_Local");
        }
        else if (NativeLibrary.TryGetExport(library, "openblas_get_config", out nint configuration))
        {
            IsOpenBlas = true;
            Description = Marshal.PtrToStringUTF8(((delegate* unmanaged[Cdecl]<nint>)configuration)())!.Trim();
            isSerialOpenBlas =
                ((delegate* unmanaged[Cdecl]<int>)NativeLibrary.GetExport(library, "openblas_get_parallel"))() == 0;
        }
        if (HasWideIntegers())
        {
            string remedy = IsMkl ? "Set MKL_INTERFACE_LAYER to LP64." : "Use its build with 32-bit ones (LP64).";
            throw new BadImageFormatException($"It uses 64-bit integers. {remedy}");
        }
    }

    public bool IsMkl { get; }

    public bool IsOpenBlas { get; }

    public string Description { get; } = "LAPACK of unknown make";

    /// <summary>The most columns that a triangle may have.</summary>
    public int LargestTriangle => WouldShareWork ? UnsharedTriangle : int.MaxValue;

    private bool WouldShareWork => IsOpenBlas && !isSerialOpenBlas;

    /// <summary>Sets MKL's thread count for the calling thread alone, and returns the count to restore.</summary>
    public int SetLocalThreads(int count) => setLocalThreads == null ? 0 : setLocalThreads(count);

    /// <summary>Waits until the library may be called, unless the deadline passes.</summary>
    public bool TryEnter(in Deadline deadline)
    {
        bool entered = false;
        while (!entered && !deadline.HasPassed)
        {
            if (!isSerialOpenBlas)
                return true;
            serialTurn.TryEnter(PatienceMilliseconds, ref entered);
        }
        return entered;
    }

    public void Exit()
    {
        if (isSerialOpenBlas)
            serialTurn.Exit();
    }

    /// <summary>block −= left × rightᵀ, where both factors have <paramref name="depth"/> columns (dgemm).</summary>
    public void SubtractProduct(Dense block, int rows, int columns, Dense left, Dense right, int depth)
    {
        byte plain = (byte)'N', transposed = (byte)'T';
        double minusOne = -1, one = 1;
        int stride = block.Stride, leftStride = left.Stride, rightStride = right.Stride;
        int most = WouldShareWork ? UnsharedProduct / (rows * columns) : depth;
        for (int done = 0; done < depth; done += most)
        {
            int count = Math.Min(most, depth - done);
            multiply(
                &plain, &transposed, &rows, &columns, &count, &minusOne, left.From(0, done).Entries.Pointer,
                &leftStride, right.From(0, done).Entries.Pointer, &rightStride, &one, block.Entries.Pointer, &stride,
                1, 1);
        }
    }

    /// <summary>block = block × lower⁻ᵀ (dtrsm).</summary>
    public void DivideByTransposed(Dense block, int rows, int columns, Dense lower)
    {
        byte right = (byte)'R', triangle = (byte)'L', transposed = (byte)'T', general = (byte)'N';
        double one = 1;
        int stride = block.Stride, lowerStride = lower.Stride, most = WouldShareWork ? UnsharedRows : rows;
        for (int done = 0; done < rows; done += most)
        {
            int count = Math.Min(most, rows - done);
            divide(
                &right, &triangle, &transposed, &general, &count, &columns, &one, lower.Entries.Pointer, &lowerStride,
                block.From(done, 0).Entries.Pointer, &stride, 1, 1, 1, 1);
        }
    }

    /// <summary>Replaces a lower triangle by its Cholesky factor, if it is positive definite (dpotrf).</summary>
    public bool TryFactor(Dense block, int rows)
    {
        byte triangle = (byte)'L';
        int stride = block.Stride, info = 0;
        factor(&triangle, &rows, block.Entries.Pointer, &stride, &info, 1);
        return info == 0;
    }

    private static nint Routine(nint library, string name) =>
        NativeLibrary.TryGetExport(library, name + "_", out nint address)
        || NativeLibrary.TryGetExport(library, name, out address)
            ? address
            : throw new EntryPointNotFoundException($"It does not export {name}.");

    /// <summary>
    /// Factors the matrix (1), with a size that reads as 1 in either width, and sees how many bits of the status the
    /// library clears.
    /// </summary>
    private bool HasWideIntegers()
    {
        byte triangle = (byte)'L';
        long size = 1, info = -1;
        double entry = 1;
        _ = TryEnter(default);
        factor(&triangle, (int*)&size, &entry, (int*)&size, (int*)&info, 1);
        Exit();
        return info == 0;
    }
}
