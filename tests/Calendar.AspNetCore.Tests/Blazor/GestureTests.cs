namespace Calendaring.Tests.Blazor;

// The gesture tests of a mapped calendar, on an interactive component.

public sealed class BlazorPointerTests(Browser browser) : PointerTests(browser)
{
    protected override bool HasBlazor => true;
}

public sealed class BlazorKeyboardTests(Browser browser) : KeyboardTests(browser)
{
    protected override bool HasBlazor => true;
}

public sealed class BlazorRandomGestureTests(Browser browser) : RandomGestureTests(browser)
{
    protected override bool HasBlazor => true;
}
