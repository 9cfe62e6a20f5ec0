import { useRef, type ReactNode } from "react";
import { LuDownload } from "react-icons/lu";
import { Button } from "@/components/ui/button";
import { CopyButton } from "@/components/ui/copy-button";
import { Dialog, DialogActions } from "@/components/ui/dialog";

function download(codes: string[]) {
  const href = `data:text/plain,${encodeURIComponent(`${codes.join("\n")}\n`)}`;
  const name = `${location.hostname}-recovery-codes.txt`;
  Object.assign(document.createElement("a"), { href, download: name }).click();
}

export function RecoveryCodesDialog({ codes, onClose }: { codes: string[]; onClose: () => void }): ReactNode {
  const list = useRef<HTMLUListElement>(null);
  const select = () => list.current && getSelection()?.selectAllChildren(list.current);
  return (
    <Dialog
      title="Save your recovery codes"
      description="If you lose your phone, each signs you in once. They are shown only now, so keep them somewhere other than that phone."
      onClose={onClose}
    >
      <ul
        ref={list}
        aria-label="Recovery codes"
        className="mt-4 rounded-xl bg-sunken p-4 text-center font-mono text-sm/7 [font-variant-ligatures:none]"
      >
        {codes.map((code) => (
          <li key={code}>{code}</li>
        ))}
      </ul>
      <DialogActions>
        <CopyButton value={codes.join("\n")} select={select} />
        <Button icon={LuDownload} data-autofocus onClick={() => download(codes)}>
          Download
        </Button>
        <Button variant="primary" onClick={onClose}>
          Done
        </Button>
      </DialogActions>
    </Dialog>
  );
}
