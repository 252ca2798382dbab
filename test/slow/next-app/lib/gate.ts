export class Gate {
  field status: number :param :reader;
  field notice :reader = "closed by NOBODY";
}
