using System.Linq.Expressions;
using System.Reflection;
using Calendaring.CompilerServices;

namespace Calendaring.EntityFrameworkCore.Loading;

/// <summary>Finds out which kind of <see cref="DateTime"/> the column of a start takes.</summary>
internal static class StartColumn
{
    private const BindingFlags Members =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    /// <summary>Null if it takes either kind, or the start is no DateTime.</summary>
    /// <param name="items">The table.</param>
    /// <param name="path">The start's name, or its path with dots.</param>
    public static bool? TakesUtc<T>(IQueryable<T> items, string path)
    {
        if (ReaderOf<T>(path) is not { } start)
            return null;

        // Where the column does not mind, each question gets its own default back.
        var unlessRefused = RecordValues.TakesUtc(items, start, byDefault: true);
        var onlyIfNeeded = RecordValues.TakesUtc(items, start, byDefault: false);
        return unlessRefused == onlyIfNeeded ? onlyIfNeeded : null;
    }

    private static Expression<Func<T, DateTime?>>? ReaderOf<T>(string path)
    {
        var item = Expression.Parameter(typeof(T), "item");
        Expression value = item;
        foreach (var name in path.Split('.'))
        {
            const MemberTypes Data = MemberTypes.Property | MemberTypes.Field;
            if (value.Type.GetMember(name, Data, Members) is not [var member, ..])
                return null;
            value = Expression.MakeMemberAccess(value, member);
        }

        if (value.Type == typeof(DateTime))
            value = Expression.Convert(value, typeof(DateTime?));
        return value.Type == typeof(DateTime?)
            ? Expression.Lambda<Func<T, DateTime?>>(value, item)
            : null;
    }
}
