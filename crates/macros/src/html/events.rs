//! The events that reach elements, by the type that their handlers receive.

use super::has;

const EVENTS: &[(&str, &str)] = &[
    (
        "MouseEvent",
        "auxclick click contextmenu dblclick mousedown mouseenter mouseleave mousemove
        mouseout mouseover mouseup",
    ),
    (
        "PointerEvent",
        "gotpointercapture lostpointercapture pointercancel pointerdown pointerenter
        pointerleave pointermove pointerout pointerover pointerrawupdate pointerup",
    ),
    ("WheelEvent", "wheel"),
    ("DragEvent", "drag dragend dragenter dragleave dragover dragstart drop"),
    ("KeyboardEvent", "keydown keypress keyup"),
    ("InputEvent", "beforeinput change input"),
    ("CompositionEvent", "compositionend compositionstart compositionupdate"),
    ("FocusEvent", "blur focus focusin focusout"),
    ("TouchEvent", "touchcancel touchend touchmove touchstart"),
    ("SubmitEvent", "submit"),
    ("ClipboardEvent", "copy cut paste"),
    ("AnimationEvent", "animationcancel animationend animationiteration animationstart"),
    ("TransitionEvent", "transitioncancel transitionend transitionrun transitionstart"),
    ("ToggleEvent", "beforetoggle toggle"),
    (
        "Event",
        "abort beforematch beginEvent cancel canplay canplaythrough close command
        contentvisibilityautostatechange contextlost contextrestored cuechange durationchange
        emptied encrypted ended endEvent enterpictureinpicture error formdata fullscreenchange
        fullscreenerror gesturechange gestureend gesturestart interest invalid
        leavepictureinpicture load loadeddata loadedmetadata location
        loadstart loseinterest pause play playing progress ratechange repeatEvent reset resize
        scroll scrollend scrollsnapchange scrollsnapchanging search securitypolicyviolation seeked
        seeking select selectionchange selectstart slotchange stalled suspend timeupdate
        volumechange waiting waitingforkey webglcontextcreationerror webglcontextlost
        webglcontextrestored",
    ),
];

pub fn events() -> impl Iterator<Item = &'static str> {
    EVENTS.iter().flat_map(|(_, names)| names.split_ascii_whitespace())
}

pub fn event_type(event: &str) -> Option<&'static str> {
    EVENTS.iter().find(|(_, names)| has(names, event)).map(|(name, _)| *name)
}
