"""Applies a component's gestures once each and in order, however often Streamlit repeats or merges its reruns.

The component numbers its gestures and sends all that are not yet acknowledged, every time (see outbox.js).
"""

from abc import ABC, abstractmethod
from collections import deque
from typing import Any

import msgspec
import streamlit as st

from asalbp.errors import InputError
from asalbp.project.history import History
from asalbp.ui.shared import session

_REMARKS_KEPT = 5


class Delivery(msgspec.Struct):
    """`token` names the server's session, and `client` the loaded page, which numbers its gestures from 1."""

    token: str
    client: str
    gestures: list[tuple[int, object]]


class Inbox(ABC):
    def __init__(self) -> None:
        self.client, self.acknowledged = "", 0
        self.remarks: deque[tuple[int, str]] = deque(maxlen=_REMARKS_KEPT)

    @abstractmethod
    def apply(self, report: object, history: History) -> History:
        """The history after one gesture, given as JSON data. An InputError refuses it."""

    def remark(self, text: str) -> None:
        """Answer the gesture that is being applied."""
        self.remarks.append((self.acknowledged, text))

    def take(self, delivery: Delivery, history: History) -> History:
        if delivery.client != self.client:
            self.client, self.acknowledged = delivery.client, 0
            self.remarks.clear()
        for number, report in delivery.gestures:
            if number > self.acknowledged:
                self.acknowledged = number
                try:
                    history = self.apply(report, history)
                except (InputError, msgspec.ValidationError) as refusal:
                    self.remark(str(refusal))
        return history

    def take_from(self, key: str) -> None:
        """Apply what the component of this key has sent to the open project. Calling it again does no harm."""
        workspace = session.workspace()
        try:
            delivery = msgspec.convert(st.session_state.get(key, {}).get("delivery"), Delivery)
        except msgspec.ValidationError:
            return
        # After a restart the browser repeats its last delivery, which the restored copy may already hold.
        if delivery.token == workspace.token:
            with workspace.lock:
                workspace.history = self.take(delivery, workspace.history)

    def answer(self) -> tuple[History, dict[str, Any]]:
        """The open history, and for the component's data the receipt of the gestures that it holds."""
        workspace = session.workspace()
        with workspace.lock:
            receipt = {"client": self.client, "number": self.acknowledged}
            return workspace.history, {"token": workspace.token, "receipt": receipt, "remarks": list(self.remarks)}
