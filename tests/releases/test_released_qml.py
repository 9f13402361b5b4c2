"""Scenes and translations that others wrote against the released QML keep working."""

from contextlib import closing
from xml.etree import ElementTree

from assets import ASSETS
from kiosk.ui.application import start_qt
from kiosk.ui.window import KioskWindow

RELEASED_TYPES = """
    AccountPage AccountScreen ActionCard Badge Banner Blank BorrowScreen Button CardScreen Chart
    DetailsScreen EntryPage FeesScreen FieldScreen FocusRing FooterButton GoodbyeScreen Guide
    Header Heading HoldsScreen Icon IdleWarningScreen ItemRow Key Keypad KioskWindow Label
    ListPage MainButton Mark Page PanelPage Parting Pictures PinScreen Pressable Rail
    ReceiptScreen ReturnScreen ScrollButton ScrollingList SheetScreen ShownReceiptScreen
    SidePanel SnugLabel StaffEntryScreen StaffPinScreen StaffScreen Stage StartScreen Statement
    Summary Tabs Tile Tiles Title ToneCard Toolbar
"""
RELEASED_CONTEXTS = """
    AccountPage AccountScreen BorrowScreen CardScreen DetailsScreen EntryPage FeesScreen
    FieldScreen GoodbyeScreen Header HoldsScreen IdleWarningScreen ItemRow Keypad ListPage
    Parting Pictures PinScreen Pressable ReceiptScreen ReturnScreen ScrollButton
    ShownReceiptScreen StaffEntryScreen StaffPinScreen StaffScreen StartScreen Toolbar
"""
SCENE = """
import QtQuick
import Lendstand

Window {
    readonly property real step: Scrolling.step(list, 1)
    readonly property bool isOrdinary: [
        Theme.low, Theme.still, Theme.stacked, Theme.railed, Theme.cramped
    ].every(flag => flag === false)
    readonly property string role: back.keypadRole

    Flickable { id: list; height: 100 }
    Button { id: back; text: "Back"; part: "back" }
    %s
}
"""


def test_a_scene_can_use_every_released_type(qapp, tmp_path):
    start_qt()
    uses = (f"property {name} a{name}" for name in RELEASED_TYPES.split())
    scene = tmp_path / "Scene.qml"
    scene.write_text(SCENE % "\n".join(uses))
    with closing(KioskWindow(scene)) as window:
        values = [window.qt.property(name) for name in ("step", "isOrdinary", "role")]
    assert values == [70, True, "back"]


def test_a_renamed_file_keeps_the_context_that_a_librarys_own_translation_names():
    shipped = ElementTree.parse(ASSETS / "translations" / "lendstand_de.ts")
    contexts = {context.findtext("name") for context in shipped.iter("context")}
    assert set(RELEASED_CONTEXTS.split()) - contexts == set()
