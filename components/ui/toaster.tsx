"use client";

import "./toaster.css";
import type { ReactNode } from "react";
import { LuX } from "react-icons/lu";
import { Slide, toast, ToastContainer, type Id } from "react-toastify";
import { Button, IconButton } from "./button";

interface Message {
  title: string;
  details?: string[];
  action?: { label: string; run: () => void };
}

const MOST_DETAILS = 5;

function Toast({ title, details = [], action, close }: Message & { close: () => void }) {
  const unlisted = details.length - MOST_DETAILS;
  const lines = unlisted > 0 ? [...details.slice(0, MOST_DETAILS), `And ${unlisted} more.`] : details;
  return (
    <div className="flex w-full items-start gap-1 text-sm">
      <div className="min-w-0 grow py-2 pr-2 wrap-anywhere">
        <p className="font-medium">{title}</p>
        {lines.map((line, index) => (
          <p key={index} className="mt-1 text-muted">
            {line}
          </p>
        ))}
      </div>
      {action && (
        <Button
          onClick={() => {
            close();
            action.run();
          }}
        >
          {action.label}
        </Button>
      )}
      <IconButton label="Dismiss" icon={LuX} onClick={close} />
    </div>
  );
}

const latestAbout = new Map<string, Id>();

/**
 * Says that something worked. A toast that offers an action stays longer. It takes the place of an
 * earlier one `about` the same thing, which it has outdated.
 */
export function notify({ about, ...message }: Message & { about?: string | undefined }): void {
  const outdated = about && latestAbout.get(about);
  if (outdated) toast.dismiss(outdated);
  const id = toast(({ closeToast }) => <Toast {...message} close={closeToast} />, {
    role: "status",
    autoClose: message.action ? 12_000 : 4_000,
  });
  if (about) latestAbout.set(about, id);
}

/** Says what failed and why, and stays until it is dismissed. The same failure is not shown twice. */
export function notifyFailure(message: Message): void {
  toast.error(({ closeToast }) => <Toast {...message} close={closeToast} />, {
    autoClose: false,
    toastId: JSON.stringify([message.title, message.details]),
  });
}

export function Toaster(): ReactNode {
  return (
    <ToastContainer
      position="bottom-left"
      transition={Slide}
      icon={false}
      closeButton={false}
      draggable={false}
      hideProgressBar
    />
  );
}
